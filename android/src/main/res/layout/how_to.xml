<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/how_to" style="@style/PanelContent" android:visibility="gone">
    <Button android:id="@+id/more_lessons" style="@style/Control.Chip.Shared" android:layout_width="match_parent" android:layout_weight="0"
        android:text="@string/first_steps" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_draw" android:text="@string/how_to_draw" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_notes" android:text="@string/how_to_notes" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_select" android:text="@string/how_to_move" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_settings" android:text="@string/how_to_edit" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_drum" android:text="@string/how_to_drums" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_scroll" android:text="@string/how_to_scroll" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_library" android:text="@string/how_to_library" />
    <TextView style="@style/Text.HowTo" android:drawableStart="@drawable/icon_simple" android:text="@string/how_to_simple" />
</LinearLayout>
