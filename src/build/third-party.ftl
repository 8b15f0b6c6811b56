Wellread's jar holds the following works of others. Each line gives a work's licences, and where to find it.
The licence and notice texts that these works ship are joined in the files beside this one.

(MIT) ApexCharts (https://apexcharts.com), with its licence in licenses/apexcharts/LICENSE
(Bitstream Vera licence) DejaVu fonts (https://dejavu-fonts.github.io), with their licence in /fonts/LICENSE

The scripts in VAADIN/webapp are Vaadin's stock bundle, without its commercial components. It is made from these npm packages,
each at https://www.npmjs.com/package/NAME, and keeps their licence comments.

(Apache-2.0) @vaadin/*, by Vaadin Ltd
(BSD-3-Clause) @polymer/polymer, by the Polymer Project Authors
(BSD-3-Clause) lit, lit-html, lit-element, @lit/reactive-element, by Google
(MIT) react, react-dom, scheduler, use-sync-external-store, by Meta
(MIT) react-router, by Remix and Shopify
(MIT) @preact/signals-core, @preact/signals-react, by the Preact team
(MIT) @open-wc/dedupe-mixin, aria-hidden, construct-style-sheets-polyfill, cookieconsent, date-fns, is-regexp, marked, strip-css-comments, by their authors
(Apache-2.0 or MPL-2.0) dompurify, by Cure53
(0BSD) tslib, by Microsoft

The Java libraries:

<#list dependencyMap as entry>
<#assign work = entry.getKey()/>
<#list entry.getValue() as licence>(${licence}) </#list>${work.name} (${work.groupId}:${work.artifactId}:${work.version}, ${work.url!"no address given"})
</#list>
