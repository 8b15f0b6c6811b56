Wellread's jar holds the following works of others. Each line gives a work's licences, and where to find it.
The licence and notice texts that these works ship are joined in the files beside this one.

(MIT) ApexCharts (https://apexcharts.com), with its licence in licenses/apexcharts/LICENSE
(Bitstream Vera licence) DejaVu fonts (https://dejavu-fonts.github.io), with their licence in /fonts/LICENSE
<#list dependencyMap as entry>
<#assign work = entry.getKey()/>
<#list entry.getValue() as licence>(${licence}) </#list>${work.name} (${work.groupId}:${work.artifactId}:${work.version}, ${work.url!"no address given"})
</#list>
