<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M9.5,19 a6.5,6.5 0 1,0 13,0 a6.5,6.5 0 1,0 -13,0 Z
            M14,21.6 a2,2 0 1,0 4,0 a2,2 0 1,0 -4,0 Z
            M12.7,17 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M17.5,17 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M25.5,19 a6.5,6.5 0 1,0 13,0 a6.5,6.5 0 1,0 -13,0 Z
            M30,21.6 a2,2 0 1,0 4,0 a2,2 0 1,0 -4,0 Z
            M28.7,17 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M33.5,17 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z" />
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M8.6,36 C8.6,30.6 11.6,27 16,27 C20.4,27 23.4,30.6 23.4,36 Z
            M24.6,36 C24.6,30.6 27.6,27 32,27 C36.4,27 39.4,30.6 39.4,36 Z" />
</vector>
