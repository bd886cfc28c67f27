-- A person who logs in with a password, or a program that shows a token.
-- The secret is a bcrypt hash of the password, or the SHA-256 of the token.
CREATE TABLE account (
  name       VARCHAR(64) PRIMARY KEY,
  token      BOOLEAN NOT NULL,
  role       VARCHAR(16) NOT NULL,
  secret     VARCHAR(128) NOT NULL UNIQUE,
  changed_by VARCHAR(200) NOT NULL,
  changed_at TIMESTAMP WITH TIME ZONE NOT NULL
);
