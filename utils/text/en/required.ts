/** TikTok’s audit looks for these letter for letter, straight apostrophes included. */
export const required = {
  required_music_usage_confirmation: 'Music Usage Confirmation',
  required_branded_content_policy: 'Branded Content Policy',
  required_branded_declaration: "By posting, you agree to TikTok's {policy} and {music}.",
  required_declaration: "By posting, you agree to TikTok's {music}",
  required_processing_notice: 'It may take a few minutes for your post to process and appear on your profile.',
  required_disclosure_needed: 'You need to indicate if your content promotes yourself, a third party, or both.',
  required_branded_not_private: 'Branded content visibility cannot be set to private.',
  required_paid_partnership: "Your photo/video will be labeled as 'Paid partnership'",
  required_promotional_content: "Your photo/video will be labeled as 'Promotional content'",
} as const;
