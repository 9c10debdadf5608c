//! What lies behind the notes: the rows of the tonic and of the drums, the bar lines, and their labels.

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::text::Alignment;
use tonebrush_score::{Bar, BarMap, Beats, Composition, Drum};

use super::page::{MARGIN, Page};
use crate::picture::Picture;
use crate::plot::{LANE, TEXT};

const BAR_LINE: Rgb888 = Rgb888::new(0x2A, 0x2E, 0x3B);
/// A bar line that is fewer pixels than this after the last is left out, so that their labels stay apart.
const NEAREST_BAR_LINES: f64 = 56.0;

pub fn draw(picture: &mut Picture, page: &Page, piece: &Composition) {
    let (scale, bars) = (piece.scale, piece.bars());
    let rows = (page.rows[0] + 1.0) as usize..page.rows[1] as usize;
    let tonics = rows.filter(|row| row.is_multiple_of(scale.rows_per_octave()));
    let tonics = tonics.map(|row| {
        let name = scale.name_of(scale.pitch_at(row as f64));
        (row as f64, name.replace('♯', "#").replace('♭', "b"))
    });
    let drums = page.drums.iter();
    let drums = drums.map(|&drum| (page.row_of_drum(drum), name_of(drum).into()));
    let named_rows = Vec::from_iter(tonics.chain(drums));

    for line in 0..page.lines.len() {
        for (row, name) in &named_rows {
            draw_row(picture, page, line, *row, name);
        }
        draw_bar_lines(picture, page, line, &bars);
    }
}

fn draw_row(picture: &mut Picture, page: &Page, line: usize, row: f64, name: &str) {
    let span = &page.lines[line];
    let top_left = page.pixel(line, span.start, row + 0.4);
    picture.fill(top_left, page.pixel(line, span.end, row - 0.4), LANE);
    let beside = (MARGIN as i32 - 8, page.pixel(line, span.start, row).1);
    picture.label(name, beside, Alignment::Right, TEXT);
}

/// Each has its bar's number above it, and the metre too where that has changed.
fn draw_bar_lines(picture: &mut Picture, page: &Page, line: usize, bars: &BarMap) {
    let span = &page.lines[line];
    let is_in_line = |bar: &Bar| bar.start + Beats::HAIR < span.end;
    let mut metre = bars.at(span.start - Beats(0.001)).metre;
    let mut free_from = Beats(0.0);
    for bar in bars.from(span.start).take_while(is_in_line) {
        if bar.number == 0 || bar.start < free_from {
            continue;
        }
        free_from = bar.start + page.beats_in(NEAREST_BAR_LINES);

        let [top, foot] =
            [page.rows[1], page.lowest_row()].map(|row| page.pixel(line, bar.start, row));
        picture.fill(top, foot, BAR_LINE);
        let label = match std::mem::replace(&mut metre, bar.metre) {
            before if before == metre => bar.number.to_string(),
            _ => format!("{} {}/{}", bar.number, metre.count, metre.unit),
        };
        picture.label(&label, (top.0 + 4, top.1 - 10), Alignment::Left, TEXT);
    }
}

/// Short enough for the margin.
fn name_of(drum: Drum) -> &'static str {
    use Drum::*;
    match drum {
        DeepKick | Kick => "kick",
        Tom1 | Tom2 | Tom3 | Tom4 | Tom5 | Tom6 => "tom",
        Snare | TightSnare => "snare",
        Stick => "stick",
        PedalHat | ClosedHat | OpenHat => "hat",
        Ride | HighRide => "ride",
        Bell | HighBell => "bell",
        Crash | HighCrash | Splash | China => "crash",
    }
}
