<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/painting" style="@style/Column" android:layout_height="match_parent">

    <include layout="@layout/top_bar" />

    <TextView android:id="@+id/trouble" style="@style/Text.Warning" android:background="@color/raised" android:gravity="center"
        android:padding="6dp" />

    <FrameLayout android:id="@+id/lesson" android:layout_width="match_parent" android:layout_height="wrap_content"
        android:background="@color/canvas" android:paddingStart="8dp" android:paddingTop="6dp" android:paddingEnd="8dp">
        <LinearLayout style="@style/Row" android:layout_width="wrap_content" android:layout_gravity="center"
            android:background="@drawable/notice" android:paddingStart="16dp" android:paddingEnd="4dp">
            <TextView android:id="@+id/lesson_number" style="@style/Text.Quiet" android:layout_marginEnd="14dp" />
            <TextView android:id="@+id/lesson_text" style="@style/Text" android:layout_weight="1" android:layout_marginEnd="8dp"
                android:accessibilityLiveRegion="polite" />
            <Button android:id="@+id/skip" style="@style/Control.Link" android:text="@string/skip" />
        </LinearLayout>
    </FrameLayout>

    <FrameLayout android:id="@+id/canvas_frame" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1"
        android:splitMotionEvents="false">

        <app.tonebrush.canvas.CanvasView android:id="@+id/canvas" android:layout_width="match_parent"
            android:layout_height="match_parent" android:contentDescription="@string/canvas_description"
            android:defaultFocusHighlightEnabled="false" android:focusableInTouchMode="true" />

        <LinearLayout android:id="@+id/canvas_buttons" style="@style/Row" android:layout_width="wrap_content"
            android:layout_gravity="top|end" android:layout_marginEnd="8dp">
            <Button android:id="@+id/edit_note" style="@style/Control.Chip" android:text="@string/edit_note" />
            <Button android:id="@+id/zoom_out" style="@style/Control.Chip" android:text="@string/zoom_out" />
            <Button android:id="@+id/zoom_in" style="@style/Control.Chip" android:text="@string/zoom_in" />
        </LinearLayout>

        <app.tonebrush.panel.PanelFrame android:id="@+id/panel" style="@style/Column" android:layout_margin="@dimen/panel_margin"
            android:background="@drawable/panel" android:clickable="true" android:focusable="false" android:visibility="gone">
            <LinearLayout style="@style/Row" android:paddingStart="8dp" android:paddingTop="6dp" android:paddingEnd="8dp"
                android:paddingBottom="2dp">
                <FrameLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1">
                    <TextView android:id="@+id/panel_title" style="@style/Text.Title"
                        android:accessibilityHeading="true" android:background="@drawable/tool" android:drawablePadding="8dp"
                        android:gravity="center_vertical" android:minHeight="48dp" android:paddingStart="8dp" android:paddingEnd="8dp" />
                </FrameLayout>
                <Button android:id="@+id/panel_close" style="@style/Control.Link" android:text="@string/done" />
            </LinearLayout>
            <FrameLayout android:id="@+id/panel_body" android:layout_width="match_parent" android:layout_height="wrap_content" />
        </app.tonebrush.panel.PanelFrame>

        <LinearLayout android:id="@+id/message" style="@style/Row" android:layout_width="wrap_content"
            android:layout_gravity="bottom|center_horizontal" android:layout_margin="16dp" android:background="@drawable/notice"
            android:elevation="8dp" android:focusable="false" android:paddingStart="16dp"
            android:paddingEnd="4dp" android:visibility="gone">
            <TextView android:id="@+id/message_text" style="@style/Text" android:layout_weight="1" android:maxWidth="560dp"
                android:accessibilityLiveRegion="polite" android:paddingTop="12dp" android:paddingEnd="8dp" android:paddingBottom="12dp" />
            <Button android:id="@+id/message_action" style="@style/Control.Link" />
        </LinearLayout>
    </FrameLayout>

    <include layout="@layout/bottom_bar" />
</LinearLayout>
