<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="28dp" android:height="28dp" android:viewportWidth="24" android:viewportHeight="24">
    <path android:fillColor="@color/on_accent" android:strokeColor="@color/on_accent" android:strokeWidth="2" android:strokeLineJoin="round"
        android:pathData="M8,5l11,7l-11,7z" />
</vector>
