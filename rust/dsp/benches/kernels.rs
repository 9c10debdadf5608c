//! The inner loops, each on 16,384 samples. A voice takes 48,000 a second.

use std::hint::black_box;

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, Throughput};
use tonebrush_dsp::{
    FrameSize, Limiter, LowPass, Noise, Pan, Quantizer, Resampler, Reverb, Shelf, Signal, Stereo,
    TICK, Tick, Vocoder,
};

const TICKS: usize = 256;
const RATE: f64 = 48_000.0;

fn time(group: &mut BenchmarkGroup<WallTime>, name: &str, mut play: impl FnMut(&mut Tick)) {
    let input = Noise::new(1).pink();
    group.bench_function(name, |bencher| {
        bencher.iter(|| {
            for _ in 0..TICKS {
                let mut tick = black_box(input);
                play(&mut tick);
                black_box(&tick);
            }
        })
    });
}

fn time_voices(group: &mut BenchmarkGroup<WallTime>) {
    // Noise has the most peaks, which is the vocoder's hardest case.
    let mut noise = Noise::new(2);
    let recording = Vec::from_iter((0..1 << 18).map(|_| (9_000.0 * noise.white()) as i16));
    let laps = (recording.len() / 2) as f64;

    for (name, step) in [
        ("down", 0.94),
        ("up a semitone", 1.06),
        ("up an octave", 2.0),
    ] {
        let mut resampler = Resampler::default();
        time(group, &format!("resampler, {name}"), |tick| {
            resampler.process(step, step, tick, |out| recording.read(0, out));
        });
    }
    for (name, speed) in [("4 times as long", 0.25), ("a quarter as long", 4.0)] {
        let (mut vocoder, mut start) = (Vocoder::new(FrameSize::at_least(2_048.0)), 0);
        time(group, &format!("vocoder, {name}"), |tick| {
            vocoder.read(&recording[..], |at| at * speed % laps, start, tick);
            start += TICK;
        });
    }
    let mut ticks = vec![[0.0; TICK]; TICKS];
    group.bench_function("resampler, steady, up a semitone", |bencher| {
        let step = Resampler::quick_step_near(1.059_46);
        bencher.iter(|| Resampler::read_at(&recording[..], step, 0, black_box(&mut ticks)))
    });
    let mut low_pass = LowPass::default();
    low_pass.tune(2_000.0, 6.0, RATE);
    time(group, "low-pass", |tick| low_pass.process(tick));
    let mut shelf = Shelf::new(500.0, RATE);
    time(group, "shelf", |tick| shelf.process(tick, 0.5));
}

fn time_master(group: &mut BenchmarkGroup<WallTime>) {
    // If a tail decayed into denormal numbers, it would be far slower than the sound before it.
    for (name, sent_ticks) in [
        ("hall and limiter", usize::MAX),
        ("the same, dying away", TICKS),
    ] {
        let (mut hall, mut limiter, mut ticks) = (Reverb::new(RATE), Limiter::new(RATE), 0);
        time(group, name, |tick| {
            let mut sound = Stereo::SILENCE;
            sound.add_placed(tick, Pan::at(0.0).times((ticks < sent_ticks).into()));
            hall.process(&mut sound, 1.0);
            limiter.process(&mut sound);
            (*tick, ticks) = (sound.left, ticks + 1);
        });
    }
    let mut quantizer = Quantizer::default();
    time(group, "dither", |tick| {
        _ = black_box(quantizer.quantize(tick))
    });
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    let mut group = criterion.benchmark_group("kernels");
    group.throughput(Throughput::Elements((TICKS * TICK) as u64));
    time_voices(&mut group);
    time_master(&mut group);
    group.finish();
    criterion.final_summary();
}
