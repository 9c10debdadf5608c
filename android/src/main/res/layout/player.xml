<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column"
    android:layout_marginBottom="8dp" android:background="@drawable/card" android:paddingStart="16dp" android:paddingTop="16dp"
    android:paddingEnd="16dp">
    <LinearLayout style="@style/Row">
        <View android:id="@+id/player_light" android:layout_width="10dp" android:layout_height="10dp" android:layout_marginEnd="10dp"
            android:background="@drawable/light" />
        <TextView android:id="@+id/player_name" style="@style/Text.Title" android:layout_width="0dp" android:layout_weight="1"
            android:textSize="16sp" />
        <TextView android:id="@+id/player_battery" style="@style/Text.Small" android:layout_marginStart="8dp" />
    </LinearLayout>
    <TextView android:id="@+id/player_detail" style="@style/Text.Small" android:layout_marginStart="20dp" />
    <TextView android:id="@+id/player_advice" style="@style/Text.Warning" android:layout_marginTop="8dp" />
    <app.tonebrush.strap.VitalsView android:id="@+id/player_vitals" android:layout_width="match_parent"
        android:layout_height="wrap_content" android:layout_marginTop="8dp" android:importantForAccessibility="no" />
    <LinearLayout style="@style/Row" android:gravity="end">
        <Button android:id="@+id/player_save" style="@style/Control.Link" android:text="@string/save_signal" />
        <Button android:id="@+id/player_remove" style="@style/Control.Link" android:paddingEnd="0dp" />
    </LinearLayout>
</LinearLayout>
