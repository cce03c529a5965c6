/** Beside the page, and apart from `assets`, since only a player who chooses voice commands fetches any of it. */
export const SPEECH_FOLDER = "speech";

export const WASM_FILE = "soundswallower.wasm";

/** The acoustic model's files, by the names that the decoder asks for. */
export const MODEL_FILES = [
  "feat_params.json",
  "mdef",
  "means",
  "noisedict.txt",
  "sendump",
  "transition_matrices",
  "variances",
];

export const DICTIONARY_FILE = "dict.txt";

export const LICENSES_FILE = "licenses.txt";

export const SPEECH_PATHS = [WASM_FILE, ...MODEL_FILES, DICTIONARY_FILE, LICENSES_FILE].map(
  (name) => `${SPEECH_FOLDER}/${name}`,
);
