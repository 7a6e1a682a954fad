// What the program gets from whoever starts it.

export interface Settings {
  pricesFile: URL;
  taxPercent: number;
}

export interface Output {
  write(text: string): void;
}
