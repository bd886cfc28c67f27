# Build it in the unpacked distribution: docker build -f deploy/Dockerfile -t stackyard .
FROM eclipse-temurin:25-jre
RUN useradd --system --create-home stackyard && install -d -o stackyard /data
COPY . /opt/stackyard
USER stackyard
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["sh", "/opt/stackyard/stackyard"]
CMD ["serve", "--host", "0.0.0.0", "--data", "/data"]
