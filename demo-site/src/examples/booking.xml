<form>
  <label>Name on the booking <input data-ref="$booking/name" autocomplete="off"/></label>
  <div class="fields">
    <label data-repeat="$booking/seats">
      {{area}}, £{{price}} <input type="number" min="0" max="20" data-ref="count"/>
    </label>
  </div>
  <p data-if="sum($booking?seats?*?count) >= 6" class="note">A party of six or more: ask for a box.</p>
  <output class="display">
    £{{sum($booking/seats/(?price * ?count))}}
    <span data-if="$booking/name != ''">for {{$booking/name}}</span>
  </output>
</form>
