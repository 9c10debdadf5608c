<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Text" android:layout_width="match_parent"
    android:paddingEnd="16dp" android:paddingBottom="12dp" android:textSize="13sp" />
