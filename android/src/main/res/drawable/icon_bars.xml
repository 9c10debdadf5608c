<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M3,4v16M21,4v16M13,15.5v-9l3,2.5M9,15.5a2,2 0,0 0,4 0a2,2 0,0 0,-4 0zM10.5,15.5h1" />
</vector>
