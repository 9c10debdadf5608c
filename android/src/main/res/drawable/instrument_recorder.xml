<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <group android:pivotX="24" android:pivotY="24" android:rotation="30">
        <path android:fillColor="#FF000000" android:fillType="evenOdd"
            android:pathData="M22.6,4 h2.8 L27.4,9 v6 h0.8 v2 h-1.2 L26.6,37 h1 v1.6 h-0.8 L29,44 h-10 L21.2,38.6 h-0.8 v-1.6 h1 L21,17 h-1.2 v-2 h0.8 v-6 Z
                M22.6,10.5 h2.8 v2.6 h-2.8 Z
                M22.85,20.5 a1.15,1.15 0 1,0 2.3,0 a1.15,1.15 0 1,0 -2.3,0 Z
                M22.85,24.2 a1.15,1.15 0 1,0 2.3,0 a1.15,1.15 0 1,0 -2.3,0 Z
                M22.85,27.9 a1.15,1.15 0 1,0 2.3,0 a1.15,1.15 0 1,0 -2.3,0 Z
                M22.85,31.6 a1.15,1.15 0 1,0 2.3,0 a1.15,1.15 0 1,0 -2.3,0 Z
                M22.85,35.3 a1.15,1.15 0 1,0 2.3,0 a1.15,1.15 0 1,0 -2.3,0 Z" />
    </group>
</vector>
