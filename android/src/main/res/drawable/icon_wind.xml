<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M3,9h11a2.7,2.7 0,1 0,-2.6 -3.4M3,13h15.5a2.7,2.7 0,1 1,-2.6 3.4M3,17h7" />
</vector>
