//! What the wind scene has beyond the others: its voice, its take as sound, and OSC.

use std::fs;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::PathBuf;

use tonebrush_score::Seconds;
use tonebrush_stage::{Scene, TakenSound};
use tonebrush_synth::audio_file::Encoding;
use tonebrush_synth::{Bounce, Grist, SampleRate, Speakers};

use super::{Kept, Studio};
use crate::error::Error;

/// With its tail, it is within the limit of a backing.
const LONGEST_TAKE: Seconds = Seconds(29.0 * 60.0);

impl Studio {
    /// Starts to record: the wind as sound, and any other scene as notes.
    pub fn start_take(&self) -> Result<(), Error> {
        let stage = self.stage()?;
        let sound = (stage.preset().scene() == Scene::Wind).then(|| -> Result<_, Error> {
            Ok(TakenSound::new(
                Bounce::create(
                    &self.take_path()?,
                    Encoding::Flac,
                    SampleRate::USUAL,
                    Speakers::Two,
                )?,
                LONGEST_TAKE,
            ))
        });
        stage.start_take_of(sound.transpose()?);
        Ok(())
    }

    /// Makes the instrument `id` the wind's voice, or with `None` leaves it none.
    pub fn set_voice(&self, id: Option<&str>) -> Result<(), Error> {
        self.easel()
            .change_settings(|settings| settings.voice = id.map(Into::into));
        self.load_voice()
    }

    /// Lets other programs play from the typed `port` of any of the device's addresses, or with `None` stops that.
    pub fn listen_for_osc(&self, port: Option<&str>) -> Result<(), Error> {
        let address = port
            .map(|port| port_in(port).map(|port| (Ipv4Addr::UNSPECIFIED, port).into()))
            .transpose()?;
        Ok(self.stage()?.listen(address)?)
    }

    /// Sends the players' features to the typed `address`, or with `None` stops that.
    pub fn send_osc_to(&self, address: Option<&str>) -> Result<(), Error> {
        Ok(self
            .stage()?
            .send_to(address.map(address_in).transpose()?)?)
    }

    /// Asks the device for four speakers, or for two.
    pub fn set_four_speakers(&self, are_wanted: bool) {
        self.easel()
            .change_settings(|settings| settings.four_speakers = are_wanted);
        self.output.set_speakers(if are_wanted {
            Speakers::Four
        } else {
            Speakers::Two
        });
    }

    /// Tells whether the system has an output of four channels. Without one, the rear is folded forward.
    pub fn set_offers_four(&self, does: bool) {
        self.output.set_offers_four(does);
    }

    pub(super) fn load_voice(&self) -> Result<(), Error> {
        let easel = self.easel();
        let instrument = easel
            .settings()
            .voice
            .as_ref()
            .and_then(|id| easel.orchestra().named(id))
            .cloned();
        drop(easel);
        self.stage()?.set_voice(instrument.as_ref().map(Grist::of));
        Ok(())
    }

    /// Lays it under the open piece, or under a new one if that has a recording already.
    pub(super) fn keep_sound(&self, sound: TakenSound) -> Result<Kept, Error> {
        self.notify(
            sound
                .is_cut_short()
                .then(|| "a take can be 29 minutes long, so its end is left out".into()),
        );
        let (length, path) = (sound.finish()?, self.take_path()?);
        let audio = self.keep_file(&path)?;
        fs::remove_file(path).ok();

        if self.easel().piece().backing.is_some()
            || self.easel().lay_take(audio.clone(), length).is_err()
        {
            self.notify([
                "the painting has no room for another recording, so the take is in a new one"
                    .into(),
            ]);
            self.new_piece();
            self.easel().lay_take(audio, length)?;
        }
        let (start, row) = self.easel().backing_opening();
        self.engine().seek(start);
        Ok(Kept {
            notes: 0,
            opening: [start.0, row],
        })
    }

    fn take_path(&self) -> Result<PathBuf, Error> {
        Ok(self
            .library
            .audio_scratch()
            .map_err(Error::Unkept)?
            .with_extension("take"))
    }
}

fn port_in(text: &str) -> Result<u16, Error> {
    text.trim()
        .parse()
        .ok()
        .filter(|&port| port >= 1_024)
        .ok_or_else(|| Error::NoPort(text.into()))
}

/// Names are not looked up, which could take seconds.
fn address_in(text: &str) -> Result<SocketAddr, Error> {
    let no_address = || Error::NoAddress(text.into());
    let (host, port) = text.trim().rsplit_once(':').ok_or_else(no_address)?;
    let host = if host.eq_ignore_ascii_case("localhost") {
        "127.0.0.1"
    } else {
        host.trim_matches(['[', ']'])
    };
    Ok((
        host.parse::<IpAddr>().map_err(|_| no_address())?,
        port_in(port)?,
    )
        .into())
}
