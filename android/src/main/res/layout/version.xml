<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column" android:background="@drawable/card" android:padding="6dp">
    <include layout="@layout/card_picture" />
    <TextView android:id="@+id/card_title" style="@style/Text.Title" android:layout_marginStart="8dp" android:layout_marginTop="8dp"
        android:textSize="15sp" />
    <TextView android:id="@+id/card_detail" style="@style/Text.Quiet" android:layout_marginStart="8dp" android:lines="3" />
</LinearLayout>
