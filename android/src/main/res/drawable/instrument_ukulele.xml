<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <group android:pivotX="24" android:pivotY="24" android:rotation="-35">
        <path android:fillColor="#FF000000" android:fillType="evenOdd"
            android:pathData="M21.4,6 h5.2 v6 l-1,1 v9 C29,22.4 30.6,24.4 30.6,26.8 C30.6,28.6 29.6,29.2 29.6,30.2 C29.6,31.4 32,32.6 32,35.8
                C32,39.8 28.6,42 24,42 C19.4,42 16,39.8 16,35.8 C16,32.6 18.4,31.4 18.4,30.2 C18.4,29.2 17.4,28.6 17.4,26.8
                C17.4,24.4 19,22.4 22.4,22 v-9 l-1,-1 Z
                M21.6,28.4 a2.4,2.4 0 1,0 4.8,0 a2.4,2.4 0 1,0 -4.8,0 Z
                M21,35.6 h6 v1.6 h-6 Z" />
        <path android:fillColor="#FF000000" android:fillType="evenOdd"
            android:pathData="M18.7,7.6 a1.1,1.1 0 1,0 2.2,0 a1.1,1.1 0 1,0 -2.2,0 Z
                M18.7,10.6 a1.1,1.1 0 1,0 2.2,0 a1.1,1.1 0 1,0 -2.2,0 Z
                M27.1,7.6 a1.1,1.1 0 1,0 2.2,0 a1.1,1.1 0 1,0 -2.2,0 Z
                M27.1,10.6 a1.1,1.1 0 1,0 2.2,0 a1.1,1.1 0 1,0 -2.2,0 Z" />
    </group>
</vector>
