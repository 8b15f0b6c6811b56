FROM node:24-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY frontend frontend
COPY src/build src/build
COPY src/main src/main
RUN mvn -B --no-transfer-progress package -Punchecked -Dmaven.test.skip=true

FROM eclipse-temurin:17-jre
# Figures bring their own Latin and Greek font. Java needs fontconfig and one system font to use it,
# and Noto supplies Chinese, Japanese and Korean names. curl is for the health check.
RUN apt-get update \
  && apt-get install -y --no-install-recommends curl fontconfig fonts-dejavu-core fonts-noto-cjk \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --uid 10001 --create-home wellread \
  && install -d -o 10001 -m 700 /var/lib/wellread /var/backups/wellread
COPY --from=build /source/target/wellread.jar /opt/wellread/wellread.jar
# The class-data archives are made from a trial run on the example, by the Java that will use them.
COPY bin/launch /opt/wellread/bin/launch
COPY src/main/resources/example/example.Q-View /opt/wellread/src/main/resources/example/
RUN /opt/wellread/bin/launch /opt/wellread/wellread.jar --prepare && rm -r /opt/wellread/src
USER 10001
ENV SERVER_ADDRESS=0.0.0.0
ENV WELLREAD_JAVA_OPTIONS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
EXPOSE 8080
HEALTHCHECK --start-period=60s CMD curl -fsS "http://127.0.0.1:${SERVER_PORT:-8080}${SERVER_SERVLET_CONTEXT_PATH:-}/actuator/health"
# The base image's own entry point comes first. It adds the certificates in /certificates if USE_SYSTEM_CA_CERTS is set.
ENTRYPOINT ["/__cacert_entrypoint.sh", "/opt/wellread/bin/launch", "/opt/wellread/wellread.jar"]
