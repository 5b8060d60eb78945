# aapt2 writes the rules that keep the manifest's components.

# Stack traces in logcat stay readable without a mapping file.
-dontobfuscate
-keepattributes SourceFile,LineNumberTable

# Only the compiler reads these.
-dontwarn org.jetbrains.annotations.**
