<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp" android:height="108dp" android:viewportWidth="108" android:viewportHeight="108">
    <path android:fillColor="#5AB8F0" android:pathData="M36,61a7,7 0,1 0,0 14q10,-4 24,-4a3,3 0,0 0,0 -6q-14,0 -24,-4z" />
    <path android:fillColor="#FF7373" android:pathData="M45,47a7,7 0,1 0,0 14q10,-4 24,-4a3,3 0,0 0,0 -6q-14,0 -24,-4z" />
    <path android:fillColor="#FFD166" android:pathData="M52,33a7,7 0,1 0,0 14q10,-4 24,-4a3,3 0,0 0,0 -6q-14,0 -24,-4z" />
</vector>
