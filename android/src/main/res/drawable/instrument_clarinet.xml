<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <group android:pivotX="24" android:pivotY="24" android:rotation="30">
        <path android:fillColor="#FF000000" android:fillType="evenOdd"
            android:pathData="M23.4,3.6 h1.2 L26,8.6 h0.6 v3 h-0.6 V36 C26,39 27.6,41 30,43.4 H18 C20.4,41 22,39 22,36 V11.6 h-0.6 v-3 h0.6 Z
                M22,23.4 h4 v0.9 h-4 Z
                M23.05,14.6 a0.95,0.95 0 1,0 1.9,0 a0.95,0.95 0 1,0 -1.9,0 Z
                M23.05,17.8 a0.95,0.95 0 1,0 1.9,0 a0.95,0.95 0 1,0 -1.9,0 Z
                M23.05,21 a0.95,0.95 0 1,0 1.9,0 a0.95,0.95 0 1,0 -1.9,0 Z
                M23.05,27 a0.95,0.95 0 1,0 1.9,0 a0.95,0.95 0 1,0 -1.9,0 Z
                M23.05,30.2 a0.95,0.95 0 1,0 1.9,0 a0.95,0.95 0 1,0 -1.9,0 Z
                M23.05,33.4 a0.95,0.95 0 1,0 1.9,0 a0.95,0.95 0 1,0 -1.9,0 Z" />
        <path android:fillColor="#FF000000" android:fillType="evenOdd"
            android:pathData="M26,15 h2 v1.6 h-2 Z
                M26,19 h2 v1.6 h-2 Z
                M26,28 h2 v1.6 h-2 Z
                M26,32 h2 v1.6 h-2 Z" />
    </group>
</vector>
