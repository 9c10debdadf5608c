//! Draws a piece as the canvas shows it, broken into lines as a page of music is.

use std::sync::Arc;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::text::Alignment;
use tonebrush_score::Composition;
use tonebrush_studio::{Mark, all_marks, extent};
use tonebrush_synth::{Articulation, Ink, Instrument};

use crate::picture::Picture;
use crate::plot::{LANE, PAPER, TEXT};
use crate::score_in::Score;

const WIDTH: f64 = 1_920.0;
const MARGIN: f64 = 48.0;
/// A line holds at least this many beats, and a picture at most this many lines.
const LINE_BEATS: f64 = 32.0;
const MOST_LINES: f64 = 12.0;
const TALLEST_ROW: f64 = 16.0;
const TALLEST_LINE: f64 = 480.0;
const BAR_LINE: Rgb888 = Rgb888::new(0x2A, 0x2E, 0x3B);

/// Where things lie on the picture.
struct Page {
    line_beats: f64,
    lines: usize,
    rows: [f64; 2],
    row_height: f64,
}

impl Page {
    fn place(&self, line: usize, beat: f64, row: f64) -> (f64, f64) {
        let line_height = (self.rows[1] - self.rows[0]) * self.row_height + MARGIN;
        (
            MARGIN + (beat / self.line_beats - line as f64) * (WIDTH - 2.0 * MARGIN),
            MARGIN + line as f64 * line_height + (self.rows[1] - row) * self.row_height,
        )
    }

    fn pixel(&self, line: usize, beat: f64, row: f64) -> (i32, i32) {
        let (x, y) = self.place(line, beat, row);
        (x as i32, y as i32)
    }
}

pub fn draw(score: &Score) -> Picture {
    let (piece, orchestra) = (&score.piece, score.orchestra());
    let (bar, [from, to]) = (piece.metre.bar().0, extent(piece).unwrap_or_default());
    let bars = (to.beat.0 / bar).ceil().max(1.0);
    let line_bars = (LINE_BEATS / bar).max(bars / MOST_LINES).ceil().min(bars);
    let rows = [from.row.floor() - 1.0, to.row.ceil() + 1.0];
    let page = Page {
        line_beats: line_bars * bar,
        lines: (bars / line_bars).ceil() as usize,
        row_height: TALLEST_ROW.min(TALLEST_LINE / (rows[1] - rows[0])),
        rows,
    };

    let mut picture = Picture::new(
        WIDTH as u32,
        page.place(page.lines, 0.0, rows[1]).1 as u32,
        PAPER,
    );
    (0..page.lines).for_each(|line| draw_grid(&mut picture, &page, line, piece));
    let look = |it: &Arc<Instrument>| {
        (
            Ink::all()[it.ink()].night(),
            it.articulation == Articulation::Sustained,
        )
    };
    let looks = Vec::from_iter(orchestra.all().map(look));
    for marks in all_marks(piece, &orchestra) {
        draw_note(&mut picture, &page, &marks, looks[marks[0].instrument]);
    }
    picture
}

fn draw_grid(picture: &mut Picture, page: &Page, line: usize, piece: &Composition) {
    let ([low, high], bar) = (page.rows, piece.metre.bar().0);
    let [start, end] = [line, line + 1].map(|line| line as f64 * page.line_beats);
    let tonics = (low as usize + 1..high as usize)
        .filter(|row| row.is_multiple_of(piece.scale.rows_per_octave()));
    for row in tonics.map(|row| row as f64) {
        picture.fill(
            page.pixel(line, start, row + 0.5),
            page.pixel(line, end, row - 0.5),
            LANE,
        );
        let name = piece
            .scale
            .name_of(piece.scale.pitch_at(row))
            .replace('♯', "#")
            .replace('♭', "b");
        picture.label(
            &name,
            (MARGIN as i32 - 8, page.pixel(line, start, row).1),
            Alignment::Right,
            TEXT,
        );
    }

    let bars_apart = (page.line_beats / bar / 32.0).ceil() as usize;
    for number in ((start / bar).round() as usize..(end / bar).round() as usize).step_by(bars_apart)
    {
        let [top, foot] = [high, low].map(|row| page.pixel(line, number as f64 * bar, row));
        picture.fill(top, foot, BAR_LINE);
        picture.label(
            &(number + 1).to_string(),
            (top.0 + 4, top.1 - 10),
            Alignment::Left,
            TEXT,
        );
    }
}

/// A stroke is a row of dabs. `marks` are the note and the corners of its curves.
fn draw_note(picture: &mut Picture, page: &Page, marks: &[Mark], (ink, swells): (u32, bool)) {
    let note = marks[0];
    let [_, red, green, blue] = ink.to_be_bytes();
    let mut plain = [note; 2];
    plain[1].at.beat = note.at.beat + note.length;
    let radius_of = |loudness: f64| page.row_height / 2.0 * (0.25 + 0.75 * loudness);
    // The round ends stay within the note's time.
    let inset = (radius_of(note.loudness) * page.line_beats / WIDTH / note.length.0).min(0.4);

    for pair in if marks.len() > 1 {
        marks[1..].windows(2)
    } else {
        plain.windows(2)
    } {
        let [from, to] = [pair[0], pair[1]].map(|mark| page.place(0, mark.at.beat.0, mark.at.row));
        let steps = (to.0 - from.0).hypot(to.1 - from.1).ceil().max(1.0);
        for step in 0..=steps as usize {
            let between = |of: fn(&Mark) -> f64| {
                of(&pair[0]) + (of(&pair[1]) - of(&pair[0])) * step as f64 / steps
            };
            let beat = between(|mark| mark.at.beat.0);
            let share = (beat - note.at.beat.0) / note.length.0;
            if (inset..=1.0 - inset).contains(&share) {
                let fullness = if swells {
                    (4.0 * share * (1.0 - share)).sqrt()
                } else {
                    (1.0 - share).powi(3)
                };
                let radius = radius_of(between(|mark| mark.loudness)) * (0.45 + 0.55 * fullness);
                let place = page.place(
                    (beat / page.line_beats) as usize,
                    beat,
                    between(|mark| mark.at.row),
                );
                picture.dab(place, radius, Rgb888::new(red, green, blue));
            }
        }
    }
}
