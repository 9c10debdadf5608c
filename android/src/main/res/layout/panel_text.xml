<?xml version="1.0" encoding="utf-8"?>
<ListView xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/paragraphs" style="@style/PanelContent"
    android:layout_height="match_parent" android:divider="@null" android:fastScrollEnabled="true"
    android:listSelector="@android:color/transparent" android:saveEnabled="false" />
