//! What the wind scene has beyond the others: its voice, its speakers, and OSC.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use tonebrush_synth::{GrainSource, Speakers};

use super::Studio;
use crate::error::Error;

impl Studio {
    /// Makes the instrument `id` the wind's voice, or with `None` leaves it none.
    pub fn set_voice(&self, id: Option<&str>) -> Result<(), Error> {
        self.settings
            .change(|settings| settings.voice = id.map(Into::into));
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
        self.settings
            .change(|settings| settings.four_speakers = are_wanted);
        self.choose_speakers();
    }

    /// Tells whether the system has an output of four channels. Without one, the rear is folded forward.
    pub fn set_offers_four(&self, does: bool) {
        self.output.set_offers_four(does);
    }

    /// Asks the device for as many speakers as the settings say.
    pub(super) fn choose_speakers(&self) {
        let has_four = self.settings.get().four_speakers;
        self.output.set_speakers(if has_four {
            Speakers::Four
        } else {
            Speakers::Two
        });
    }

    /// Hands the stage the voice that the settings name.
    pub(super) fn load_voice(&self) -> Result<(), Error> {
        let (orchestra, voice) = (self.orchestra(), self.settings.get().voice.clone());
        let instrument = voice.and_then(|id| orchestra.named(&id));
        self.stage()?.set_voice(instrument.map(GrainSource::of));
        Ok(())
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
