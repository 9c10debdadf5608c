<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:strokeColor="@color/text" android:strokeWidth="2.5" android:strokeLineCap="round" android:strokeLineJoin="round"
        android:pathData="M2.5,9h3.5l5,-4.5v15l-5,-4.5h-3.5zM15.5,9l6,6M21.5,9l-6,6" />
</vector>
