// A museum's guide to one room: a spoken tour and a gallery. The recording is a minute of silence.
function recording(seconds = 60, rate = 8000) {
  const size = seconds * rate;
  const header = new Uint32Array([0x46464952, size + 36, 0x45564157, 0x20746d66, 16, 0x10001, rate, rate, 0x80001, 0x61746164, size]);
  return URL.createObjectURL(new Blob([header, new Uint8Array(size).fill(128)], { type: 'audio/wav' }));
}

function startGuide(openGallery) {
  const links = [...document.querySelectorAll('#gallery a')];
  const slides = links.map((link) => ({ src: link.getAttribute('href'), title: link.firstElementChild.alt, w: 2400, h: 1600 }));
  links.forEach((link, index) =>
    link.addEventListener('click', (event) => {
      event.preventDefault();
      openGallery(slides, index);
    }),
  );
  const audio = document.querySelector('audio');
  audio.addEventListener('loadedmetadata', () => (document.body.dataset.ready = 'true'));
  audio.src = recording();
}
