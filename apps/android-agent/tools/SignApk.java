import com.android.apksig.ApkSigner;
import com.android.apksig.ApkVerifier;
import com.android.apksig.KeyConfig;
import java.io.File;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;

/** Aligns, signs and verifies an APK: UNSIGNED SIGNED KEYSTORE ALIAS, with STORE_PASSWORD and KEY_PASSWORD set. */
class SignApk {
    public static void main(String[] args) throws Exception {
        File signed = new File(args[1]);
        String alias = args[3];
        KeyStore store = KeyStore.getInstance(new File(args[2]), System.getenv("STORE_PASSWORD").toCharArray());
        PrivateKey key = (PrivateKey) store.getKey(alias, System.getenv("KEY_PASSWORD").toCharArray());
        if (key == null) throw new IllegalArgumentException(args[2] + " has no key named " + alias);
        List<X509Certificate> chain = Arrays.stream(store.getCertificateChain(alias)).map(X509Certificate.class::cast).toList();

        new ApkSigner.Builder(List.of(new ApkSigner.SignerConfig.Builder("agent", new KeyConfig.Jca(key), chain).build()))
                .setInputApk(new File(args[0]))
                .setOutputApk(signed)
                .setAlignmentPreserved(false)
                .setV1SigningEnabled(false)
                .build()
                .sign();

        ApkVerifier.Result result = new ApkVerifier.Builder(signed).build().verify();
        if (!result.isVerified() || !result.isVerifiedUsingV2Scheme()) {
            throw new IllegalStateException("The signature does not verify: " + result.getAllErrors());
        }
    }
}
