export const WEB_HOST = 'www.tiktok.com';
export const API_HOST = 'open.tiktokapis.com';
export const AVATAR_HOST = 'p16-sign.tiktokcdn.com';

export const UPLOAD_HOSTS = [
  'open-upload.tiktokapis.com',
  'upload.us.tiktokapis.com',
  'open-upload-i18n.tiktokapis.com',
  'open-upload-sg.tiktokapis.com',
  'open-upload.tiktokapis.us',
];
