<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M12,4.4a0.6,0.6 0,1 0,0.01 0zM12,11.4a0.6,0.6 0,1 0,0.01 0zM12,18.4a0.6,0.6 0,1 0,0.01 0z" />
</vector>
