<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M9,10 h4.8 v24 h-4.8 Z
            M10.5,13 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M10.5,31 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M15.2,11.8 h4.8 v20.4 h-4.8 Z
            M16.7,14.8 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M16.7,29.2 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M21.4,13.6 h4.8 v16.8 h-4.8 Z
            M22.9,16.6 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M22.9,27.4 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M27.6,15.4 h4.8 v13.2 h-4.8 Z
            M29.1,18.4 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M29.1,25.6 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M33.8,17.2 h4.8 v9.6 h-4.8 Z
            M35.3,20.2 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z
            M35.3,23.8 a0.9,0.9 0 1,0 1.8,0 a0.9,0.9 0 1,0 -1.8,0 Z" />
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M14,40.2 L32,35.4 l0.4,1.6 L14.4,41.8 Z" />
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M31,35.6 a3,3 0 1,0 6,0 a3,3 0 1,0 -6,0 Z" />
    <path android:fillColor="#FF000000"
        android:pathData="M34,7 l1.2,3.3 l3.3,1.2 l-3.3,1.2 l-1.2,3.3 l-1.2,-3.3 l-3.3,-1.2 l3.3,-1.2 Z" />
</vector>
