<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M9,18V6l11,-2v12M9,18a2.5,2.5 0,1 1,-5 0a2.5,2.5 0,1 1,5 0M20,16a2.5,2.5 0,1 1,-5 0a2.5,2.5 0,1 1,5 0" />
</vector>
