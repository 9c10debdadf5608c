<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M4,7h9M17,7h3M4,17h3M11,17h9M15,5a2,2 0,1 0,0.01 0zM9,15a2,2 0,1 0,0.01 0z" />
</vector>
