<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="48dp" android:height="48dp" android:viewportWidth="48" android:viewportHeight="48">
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M12,8 h3 v1.4 C21,8 22,14.6 28,14.6 C31,14.6 33,13 35,13 C37.6,13 38.4,15.4 37.4,18 L22,38.4 h3 V41 H11 v-2.6 h1 Z
            M15,12.6 V35 h4.4 L33.4,16.6 C31.6,17 30,17.8 28,17.8 C21,17.8 20,11.6 15,12.6 Z" />
    <path android:fillColor="#FF000000" android:fillType="evenOdd"
        android:pathData="M17.4,12 h0.9 v23.4 h-0.9 Z
            M20.8,14 h0.9 v19 h-0.9 Z
            M24.2,16 h0.9 v12.6 h-0.9 Z
            M27.6,17 h0.9 v7 h-0.9 Z" />
</vector>
