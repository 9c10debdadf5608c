<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Text" android:layout_width="match_parent"
    android:background="@drawable/listed" android:gravity="center_vertical" android:minHeight="48dp" android:paddingStart="16dp" />
