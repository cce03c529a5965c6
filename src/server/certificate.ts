import { createPrivateKey, X509Certificate } from "node:crypto";
import { fileProblem, readSourceFile } from "../node/files.ts";
import { note } from "../node/output.ts";

/** Reads a certificate and its key, and says what is wrong with them in place of OpenSSL. */
export function readCertificate(certPath: string, keyPath: string): { cert: string; key: string } {
  const [cert, key] = [certPath, keyPath].map((path) => readSourceFile(path).text);
  const certificate = parse(certPath, "is not a certificate in PEM form", () => new X509Certificate(cert));
  const privateKey = parse(keyPath, "is not a private key in PEM form, without a passphrase", () =>
    createPrivateKey(key),
  );
  if (!certificate.checkPrivateKey(privateKey)) throw fileProblem(keyPath, `is not the key of ${certPath}`);
  if (Date.parse(certificate.validTo) < Date.now())
    note(`warning: ${certPath} expired on ${certificate.validTo}, so browsers will refuse it.`);
  return { cert, key };
}

function parse<T>(path: string, problem: string, attempt: () => T): T {
  try {
    return attempt();
  } catch {
    throw fileProblem(path, problem);
  }
}
