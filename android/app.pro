# Shrinks the app and Kotlin's library, and lowers their lambdas, which dx would leave to crash on a device.
# aapt2 writes the rules for what the manifest and the layouts name.
-target 1.7
-dontobfuscate
-dontoptimize
-dontnote

# Annotations for compilers only.
-dontwarn org.jetbrains.annotations.**
-dontwarn org.intellij.lang.annotations.**
# Android's own jar names classes that it does not hold.
-dontwarn android.**,com.android.**

# What Rust names.
-keep class app.tonebrush.engine.Natives { native <methods>; }
-keep class app.tonebrush.engine.StudioException { <init>(java.lang.String); }
-keep class com.nonpolynomial.**, io.github.gedgygedgy.** { *; }

# What only the tests of the bridge call.
-keep class app.tonebrush.engine.Studio { void panicOnPurpose(java.lang.String); }

# What Enum.valueOf finds by reflection.
-keepclassmembers enum * { public static **[] values(); }
