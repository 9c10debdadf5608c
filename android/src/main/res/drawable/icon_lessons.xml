<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M12,3a9,9 0,1 0,0.01 0zM9.5,9.5a2.5,2.5 0,1 1,3.5 2.3c-0.7,0.4 -1,0.9 -1,1.7M12,16.8v0.2" />
</vector>
