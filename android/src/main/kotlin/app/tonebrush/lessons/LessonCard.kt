package app.tonebrush.lessons

import android.view.View
import android.widget.TextView
import app.tonebrush.R
import app.tonebrush.Screen
import app.tonebrush.isShowing
import app.tonebrush.onClick
import app.tonebrush.say

/** The steps of the first run, in order. */
enum class Lesson(
    val text: Int,
) {
    TAP(R.string.lesson_tap),
    PLAY(R.string.lesson_play),
    INSTRUMENT(R.string.lesson_instrument),
    LONG_NOTE(R.string.lesson_long_note),
    MOVE(R.string.lesson_move),
    EDIT(R.string.lesson_edit),
    LIBRARY(R.string.lesson_library),
}

/** Shows the next step of the first run. It stands above the canvas and covers none of it. */
class LessonCard(
    private val screen: Screen,
) {
    private val model = screen.model
    private val card = screen.find<View>(R.id.lesson)

    init {
        card.onClick(R.id.skip) { model.act { setLessonsDone(Lesson.entries.size) } }
        model.watch { state ->
            val lesson = Lesson.entries.getOrNull(state.settings.lessonsDone)
            card.isShowing = lesson != null
            if (lesson != null) {
                screen.find<TextView>(R.id.lesson_number).say(screen.text(R.string.lesson_number, lesson.ordinal + 1, Lesson.entries.size))
                screen.find<TextView>(R.id.lesson_text).say(screen.text(lesson.text))
            }
        }
    }

    /** The user has done what [lesson] asks. It counts if that is the one showing. */
    fun pass(lesson: Lesson) {
        if (lesson.ordinal != model.state.settings.lessonsDone) return
        model.act { setLessonsDone(lesson.ordinal + 1) }
        if (lesson == Lesson.entries.last()) model.tell(screen.text(R.string.lessons_finished))
    }

    fun restart() = model.act { setLessonsDone(0) }
}
