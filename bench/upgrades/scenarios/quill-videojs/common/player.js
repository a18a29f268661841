// A silent WAV file made in the page stands in for the recording.
function silence(seconds) {
  const size = 8000 * seconds;
  const word = (n) => new Uint32Array([n]);
  const header = ['RIFF', word(36 + size), 'WAVEfmt ', word(16), new Uint16Array([1, 1]), word(8000), word(8000), new Uint16Array([1, 8]), 'data', word(size)];
  return URL.createObjectURL(new Blob([...header, new Uint8Array(size).fill(128)], { type: 'audio/wav' }));
}

function startPlayer(options) {
  const player = videojs('lesson', { controls: true, width: 720, height: 300, inactivityTimeout: 0, ...options });
  player.one('loadedmetadata', () => (document.body.dataset.ready = 'true'));
  player.src({ src: silence(90), type: 'audio/wav' });
}
