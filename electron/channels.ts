export const REQUEST_CHANNEL = 'balunsmith:request';
export const EVENT_CHANNEL = 'balunsmith:event';
