<?xml version="1.0" encoding="utf-8"?>
<app.tonebrush.wind.WindView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/wind"
    android:layout_width="match_parent" android:layout_height="match_parent" android:contentDescription="@string/wind_description" />
