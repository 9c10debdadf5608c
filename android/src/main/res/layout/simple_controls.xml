<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <app.tonebrush.simple.PictureButton android:id="@+id/simple_lock" style="@style/PictureButton"
        android:layout_width="@dimen/lock_size" android:layout_height="@dimen/lock_size" android:layout_gravity="center" android:layout_weight="0" />
    <app.tonebrush.simple.PictureButton android:id="@+id/simple_new_page" style="@style/PictureButton" />
    <app.tonebrush.simple.PictureButton android:id="@+id/simple_play" style="@style/PictureButton" />
    <app.tonebrush.simple.PictureButton android:id="@+id/simple_undo" style="@style/PictureButton" />
    <app.tonebrush.simple.PictureButton android:id="@+id/simple_erase" style="@style/PictureButton" />
</merge>
