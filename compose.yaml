services:
  wellread:
    build: .
    ports: ["8080:8080"]
    mem_limit: 1g
    restart: unless-stopped
    stop_grace_period: 40s
    environment:
      # Sign-offs are dated in this time zone. Set it in a file .env beside this one, as in TZ=Europe/Berlin.
      TZ: ${TZ:-UTC}
      WELLREAD_DISK_TOTAL: 10GB
      # Without sign-in, everyone who reaches the server sees every kept study. Remove this line to keep nothing.
      WELLREAD_LIBRARY_DIR: /var/lib/wellread
    volumes:
      - library:/var/lib/wellread
      - backups:/var/backups/wellread

volumes:
  library:
  backups:
