import { OPENING_SCENE } from './scene.ts';
import { Storyboard } from './storyboard.ts';

export const DEMO_PACKAGE = 'com.example.fernway';
export const DEMO_PID = 8143;
const API = 'https://api.fernway.example/v2';

/** Someone books a cabin in an invented travel app. The payment fails once, and in the end the app crashes. */
export const STORY = new Storyboard()
  .log('I', 'Fernway', 'Started, version 4.2.0')
  .log('D', 'Http', `GET ${API}/stays?near=home 200 (182 ms)`)
  .rest(1600)
  .scroll('exploreScroll', 320, 800)
  .rest(1000)
  .log('D', 'Http', `GET ${API}/stays?near=home&page=2 200 (141 ms)`)
  .scroll('exploreScroll', 700, 900)
  .rest(1000)
  .scroll('exploreScroll', 0, 900)
  .rest(400)
  .tap(190, 330)
  .log('D', 'Http', `GET ${API}/stays/mirror-lake-cabin 200 (96 ms)`)
  .open('stay')
  .rest(1500)
  .tap(324, 62)
  .set({ saved: true })
  .log('I', 'Wishlist', 'Saved mirror-lake-cabin')
  .toast('Saved to your wishlist')
  .scroll('stayScroll', 330, 800)
  .log('W', 'Choreographer', 'Skipped 31 frames while decoding the map')
  .rest(1500)
  .tap(270, 742)
  .log('D', 'Http', `GET ${API}/stays/mirror-lake-cabin/availability 200 (210 ms)`)
  .open('dates')
  .rest(900)
  .tap(180, 486)
  .set({ pickedDays: 1 })
  .rest(500)
  .tap(318, 486)
  .set({ pickedDays: 2 })
  .rest(1100)
  .tap(180, 742)
  .log('I', 'Checkout', 'Quote for 3 nights: EUR 612.00')
  .open('checkout')
  .rest(1800)
  .tap(180, 742)
  .animate(1300, (progress) => ({ payment: 'sending', spin: progress * 2 }))
  .log('W', 'Http', `POST ${API}/payments 504 (1297 ms)`)
  .log('E', 'Checkout', 'Payment failed: GATEWAY_TIMEOUT')
  .set({ payment: 'failed' })
  .rest(2600)
  .tap(180, 742)
  .animate(900, (progress) => ({ payment: 'sending', spin: progress * 1.4 }))
  .log('D', 'Http', `POST ${API}/payments 201 (874 ms)`)
  .log('I', 'Checkout', 'Booking FW-20481 confirmed')
  .set({ payment: 'ready' })
  .open('confirmed')
  .rest(2800)
  .tap(180, 686)
  .log('W', 'TripMap', 'Booking FW-20481 has no route yet')
  .crash(
    `Process: ${DEMO_PACKAGE}, PID: ${DEMO_PID}`,
    'java.util.NoSuchElementException: List is empty.',
    `\tat ${DEMO_PACKAGE}.trips.TripMap.showRoute(TripMap.kt:87)`,
    `\tat ${DEMO_PACKAGE}.booking.ConfirmationActivity.openDirections(ConfirmationActivity.kt:54)`,
    '\tat android.view.View.performClick(View.java:8028)',
  )
  .set({ page: 'launcher', crashDialog: true })
  .rest(2400)
  .tap(130, 452)
  .set({ ...OPENING_SCENE, page: 'launcher' })
  .rest(1400)
  .tap(54, 580)
  .open('explore');
