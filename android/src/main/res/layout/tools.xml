<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:layout_width="@dimen/tools_width" android:background="@drawable/well" android:padding="3dp">
    <!-- Draw has the room of its switch while that is hidden, so that no other tool ever moves. -->
    <LinearLayout android:id="@+id/draw_and_glide" style="@style/Row" android:layout_width="0dp" android:layout_weight="2"
        android:background="@drawable/brush">
        <Button android:id="@+id/draw" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_draw" android:text="@string/draw" />
        <Button android:id="@+id/brush_glide" style="@style/Control.Tool.Shared" android:background="@drawable/brush_switch"
            android:contentDescription="@string/brush_steps_or_glide" android:paddingStart="4dp" android:paddingEnd="5dp" />
    </LinearLayout>
    <Button android:id="@+id/notes" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_notes" android:text="@string/notes" />
    <Button android:id="@+id/select" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_select" android:text="@string/select" />
    <Button android:id="@+id/erase" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_erase" android:text="@string/erase" />
    <Button android:id="@+id/scroll" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_scroll" android:text="@string/scroll" />
</LinearLayout>
