import sharp from 'sharp';

for (const size of [16, 32, 48, 128]) {
  await sharp('scripts/icon.svg', { density: 288 }).resize(size).png().toFile(`public/icon/${size}.png`);
}
