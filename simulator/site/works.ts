export interface Work {
  file: string;
  title: string;
  note: string;
  alt: string;
  width: number;
  height: number;
}

export const REEL = { file: 'reel.mp4', width: 720, height: 1280 };

export const PORTFOLIO = [
  {
    file: 'first-light.jpg',
    title: 'First Light',
    note: 'Screen print',
    alt: 'The sun rising behind layers of coral and plum mountains',
    width: 1440,
    height: 1920,
  },
  {
    file: 'night-ferry.jpg',
    title: 'Night Ferry',
    note: 'Travel poster',
    alt: 'A ferry with lit windows crossing a dark sea under a full moon',
    width: 1080,
    height: 1920,
  },
  {
    file: 'arches.png',
    title: 'Arches',
    note: 'Tile study',
    alt: 'A grid of nested arches in terracotta, mustard and green',
    width: 1254,
    height: 1254,
  },
  {
    file: 'juniper-valley.jpg',
    title: 'Juniper Valley',
    note: 'Mural sketch',
    alt: 'Rows of evergreens fading into a misty green valley',
    width: 2100,
    height: 1400,
  },
  {
    file: 'dunes.webp',
    title: 'Dunes',
    note: 'Book cover',
    alt: 'Orange sand dunes below a pale sun in a teal sky',
    width: 1080,
    height: 1350,
  },
  {
    file: 'still-life.jpg',
    title: 'Still Life',
    note: 'Paper collage',
    alt: 'A blue vase of leafy stems beside two oranges',
    width: 1280,
    height: 960,
  },
] as const satisfies Work[];

export const SHOP = [
  {
    file: 'print-glacier.jpg',
    title: 'Glacier',
    note: 'A3 print',
    alt: 'Ice-blue mountain ridges under a white sun',
    width: 1200,
    height: 1600,
  },
  {
    file: 'print-autumn.jpg',
    title: 'Larch Season',
    note: 'A3 print',
    alt: 'A forest of golden and rust-red larches',
    width: 1200,
    height: 1600,
  },
  {
    file: 'print-harbour.jpg',
    title: 'Harbour Tiles',
    note: 'A4 print',
    alt: 'Nested arches in navy, sky blue and coral',
    width: 900,
    height: 1200,
  },
] as const satisfies Work[];
