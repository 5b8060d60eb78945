import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { toolFile } from './paths.ts';
import { javaTool, QUICK_JVM, run } from './run.ts';

export interface SigningKey {
  keystore: string;
  alias: string;
  storePassword: string;
  keyPassword: string;
}

/** The release key that the environment names, or else Android's conventional debug key, made if it is missing. */
export async function signingKey(env = process.env): Promise<SigningKey> {
  const { FRAMECAP_KEYSTORE: keystore, FRAMECAP_KEY_ALIAS: alias, FRAMECAP_KEYSTORE_PASSWORD: storePassword } = env;
  if (!keystore) return debugKey();
  if (!existsSync(keystore)) throw new Error(`FRAMECAP_KEYSTORE names ${keystore}, which does not exist.`);
  if (!alias || !storePassword)
    throw new Error('With FRAMECAP_KEYSTORE, also set FRAMECAP_KEY_ALIAS and FRAMECAP_KEYSTORE_PASSWORD.');
  return { keystore: resolve(keystore), alias, storePassword, keyPassword: env.FRAMECAP_KEY_PASSWORD ?? storePassword };
}

/** Aligns, signs and verifies. Passwords go through the environment, which other users cannot list. */
export async function signApk(unsigned: string, signed: string, key: SigningKey): Promise<void> {
  const args = [
    ...QUICK_JVM,
    '-cp',
    toolFile('apksig.jar'),
    'tools/SignApk.java',
    unsigned,
    signed,
    key.keystore,
    key.alias,
  ];
  await run(javaTool('java'), args, { STORE_PASSWORD: key.storePassword, KEY_PASSWORD: key.keyPassword });
}

async function debugKey(): Promise<SigningKey> {
  const keystore = join(homedir(), '.android', 'debug.keystore');
  const [alias, password] = ['androiddebugkey', 'android'];
  if (!existsSync(keystore)) {
    await mkdir(dirname(keystore), { recursive: true });
    await run(javaTool('keytool'), [
      ...['-genkeypair', '-keystore', keystore, '-alias', alias, '-storepass', password, '-keypass', password],
      ...['-keyalg', 'RSA', '-keysize', '2048', '-validity', '10950', '-dname', 'CN=Android Debug,O=Android,C=US'],
    ]);
  }
  return { keystore, alias, storePassword: password, keyPassword: password };
}
