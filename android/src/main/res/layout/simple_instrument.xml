<?xml version="1.0" encoding="utf-8"?>
<app.tonebrush.simple.PictureButton style="@style/PictureButton" />
